package org.schistosweep.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schistosweep.spark.SharedSpark;
import org.schistosweep.storage.Folder;

/** What goes into {@code sql} runs no code, and nor does the CSV that comes out. */
class UsersTextTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private void type(String lines) {
    SharedSpark.session();
    new Queries(
            Folder.at("src/test/fixtures/format-1"),
            null,
            Format.CSV,
            new PrintWriter(out),
            new PrintWriter(err))
        .prompt(new BufferedReader(new StringReader(lines)), true);
  }

  @Test
  void noQueryRunsAProgramOrCallsJava(@TempDir Path temp) {
    String program = "SELECT TRANSFORM(1) USING 'touch " + temp.resolve("ran") + "' AS x";
    String arguments = "('java.lang.System', 'setProperty', 'schisto.called', 'yes')";
    List<String> refused =
        List.of(
            program,
            program.replace("SELECT TRANSFORM(1)", "MAP 1"),
            "SELECT * FROM (" + program + ")",
            "SELECT 1 WHERE EXISTS (" + program + ")",
            "WITH t AS (" + program + ") TABLE t",
            "CREATE TEMPORARY VIEW v AS " + program,
            "CREATE TEMPORARY VIEW v AS SELECT (" + program + ") AS y",
            "SELECT reflect" + arguments,
            "SELECT 1 ORDER BY `Java_Method`" + arguments,
            "SELECT transform(array(1), x -> TRY_REFLECT" + arguments + ")",
            "CREATE TEMPORARY VIEW v AS WITH t AS (SELECT reflect" + arguments + ") TABLE t");

    type(
        String.join(";\n", refused)
            + ";\nSELECT IDENTIFIER('ref' || 'lect')"
            + arguments
            + ";\nSELECT transform(array(1), x -> x + 1) AS reflect, IDENTIFIER('ab' || 's')(-3) b");

    assertThat(err.toString().split("sql only reads", -1))
        .as(err.toString())
        .hasSize(refused.size() + 1);
    assertThat(temp).isEmptyDirectory();
    assertThat(System.getProperty("schisto.called")).isNull();
    assertThat(out).hasToString("reflect,b\n[2],3\n");
  }

  @Test
  void textStaysTextInASpreadsheetAndNumbersStayNumbers() {
    type(
        """
        SELECT '=1+1' AS `=A1`, '+1' a, '-1+1' b, '@SUM(1,2)' c, ' =1' d, '\\t1' e, 'a=b' f,
          -1 g, -1e-290D h, '-0.5' i, double('-inf') j""");

    assertThat(out.toString().lines())
        .containsExactly(
            "'=A1,a,b,c,d,e,f,g,h,i,j",
            "'=1+1,'+1,'-1+1,\"'@SUM(1,2)\",' =1,'\t1,a=b,-1,-1.0E-290,-0.5,-Infinity");
  }
}
