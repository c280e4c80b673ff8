package org.schistosweep.query;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.analysis.FunctionRegistry;
import org.apache.spark.sql.catalyst.analysis.UnresolvedFunction;
import org.apache.spark.sql.catalyst.plans.logical.Command;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import scala.Product;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Tells a statement that only reads from one that could write, by the nodes that Spark's parser
 * makes of it. Nodes go by name, since their classes move between releases of Spark.
 */
final class ReadOnly {
  private static final Pattern HARMLESS_COMMAND =
      Pattern.compile("(Show|Describe|Explain).*|CreateViewCommand|DropView|SetCommand");

  /** These can write, run other statements, or hide a command until a name is worked out. */
  private static final Pattern OTHER_WRITER =
      Pattern.compile(".*(Insert|Statement|Execute|Compound|Call|Identifier).*");

  private static final Set<String> CALLS_JAVA = Set.of("reflect", "try_reflect", "java_method");

  private ReadOnly() {}

  /** Why a statement is refused, with the remedy; nothing if it only reads. */
  static Optional<String> objection(LogicalPlan plan) {
    if (!onlyReads(plan)) {
      return Optional.of(
          "sql only reads, and this could write; give a query, SHOW, DESCRIBE, EXPLAIN, SET or"
              + " CREATE TEMPORARY VIEW, and save a result with --format csv");
    }
    return outsideCode(plan)
        .map(
            what ->
                "sql only reads, and %s, which could write; save the rows with --format csv, and work on those"
                    .formatted(what));
  }

  /** A name given by IDENTIFIER(…) is not known to the parser, so the functions are removed too. */
  static void removeJavaCalls(SparkSession session) {
    FunctionRegistry functions = session.sessionState().functionRegistry();
    for (FunctionIdentifier function : CollectionConverters.asJava(functions.listFunction())) {
      if (CALLS_JAVA.contains(function.funcName())) {
        functions.dropFunction(function);
      }
    }
  }

  private static boolean onlyReads(LogicalPlan plan) {
    String node = plan.getClass().getSimpleName();
    if (HARMLESS_COMMAND.matcher(node).matches()) {
      return true;
    }
    return !(plan instanceof Command)
        && !OTHER_WRITER.matcher(node).matches()
        && CollectionConverters.asJava(plan.children()).stream().allMatch(ReadOnly::onlyReads);
  }

  /** Looks in every field of every node, since subqueries and views are not a node's children. */
  private static Optional<String> outsideCode(LogicalPlan plan) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> pending = new ArrayDeque<>();
    pending.push(plan);
    while (!pending.isEmpty()) {
      Object node = pending.pop();
      if (node.getClass().getSimpleName().equals("ScriptTransformation")) {
        return Optional.of("TRANSFORM ... USING runs a program");
      }
      if (node instanceof UnresolvedFunction call
          && CALLS_JAVA.contains(call.nameParts().last().toLowerCase(Locale.ROOT))) {
        return Optional.of(call.nameParts().last() + " calls Java");
      }
      for (scala.collection.Iterator<?> parts = parts(node); parts.hasNext(); ) {
        Object part = parts.next();
        if (part != null && seen.add(part)) {
          pending.push(part);
        }
      }
    }
    return Optional.empty();
  }

  private static scala.collection.Iterator<?> parts(Object node) {
    if (node instanceof scala.collection.Iterable<?> items) {
      return items.iterator();
    }
    return node instanceof Product fields
        ? fields.productIterator()
        : scala.collection.Iterator.empty();
  }
}
