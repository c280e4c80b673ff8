package org.schistosweep.console;

import java.net.URI;
import java.util.function.Supplier;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.AbstractConfiguration;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.ConfigurationFactory;
import org.apache.logging.log4j.core.config.ConfigurationSource;

/**
 * Gives Log4j one appender, whichever configuration is asked for. Merely setting a configuration
 * would not last: under spark-submit, Spark loads its default one again as it starts.
 */
final class LogSetup extends ConfigurationFactory {
  private final Supplier<Appender> appender;
  private final Level level;

  private LogSetup(Supplier<Appender> appender, Level level) {
    this.appender = appender;
    this.level = level;
  }

  static void install(Supplier<Appender> appender, Level level) {
    ConfigurationFactory.setConfigurationFactory(new LogSetup(appender, level));
    ((LoggerContext) LogManager.getContext(false)).reconfigure();
  }

  static boolean isInstalled() {
    return ConfigurationFactory.getInstance() instanceof LogSetup;
  }

  @Override
  protected String[] getSupportedTypes() {
    return new String[] {"*"};
  }

  @Override
  public Configuration getConfiguration(LoggerContext context, String name, URI location) {
    return getConfiguration(context, ConfigurationSource.NULL_SOURCE);
  }

  @Override
  public Configuration getConfiguration(LoggerContext context, ConfigurationSource ignored) {
    return new AbstractConfiguration(context, ConfigurationSource.NULL_SOURCE) {
      @Override
      protected void doConfigure() {
        Appender only = appender.get();
        addAppender(only);
        getRootLogger().addAppender(only, null, null);
        getRootLogger().setLevel(level);
      }
    };
  }
}
