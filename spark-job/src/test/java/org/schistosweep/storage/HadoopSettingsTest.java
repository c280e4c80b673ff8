package org.schistosweep.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Properties;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;

class HadoopSettingsTest {
  @Test
  void theAwsVariablesBecomeSettingsUnlessAPropertyIsGiven() {
    Properties properties = new Properties();
    properties.setProperty("spark.hadoop.fs.s3a.secret.key", "from the property");

    Configuration settings =
        HadoopSettings.of(
            Map.of(
                "AWS_ACCESS_KEY_ID", "key",
                "AWS_SECRET_ACCESS_KEY", "secret",
                "AWS_SESSION_TOKEN", "token",
                "AWS_ENDPOINT_URL", "http://127.0.0.1:9000"),
            properties);

    assertThat(settings.getPropsWithPrefix("fs.s3a."))
        .containsEntry("access.key", "key")
        .containsEntry("secret.key", "from the property")
        .containsEntry("session.token", "token")
        .containsEntry("endpoint", "http://127.0.0.1:9000");
  }
}
