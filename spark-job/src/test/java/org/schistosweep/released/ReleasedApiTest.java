package org.schistosweep.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.xbean.asm9.ClassReader;
import org.apache.xbean.asm9.Opcodes;
import org.apache.xbean.asm9.tree.ClassNode;
import org.junit.jupiter.api.Test;

/** japicmp holds the released Java API, but lets a public field become package-private. */
class ReleasedApiTest {
  /** Whether each member of a public class is public. Another class has none. */
  private static Map<String, Boolean> members(InputStream bytes) throws IOException {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
    Map<String, Boolean> members = new TreeMap<>();
    if (isPublic(type.access)) {
      type.fields.forEach(field -> members.put(field.name, isPublic(field.access)));
      type.methods.forEach(
          method -> members.put(method.name + method.desc, isPublic(method.access)));
    }
    return members;
  }

  private static boolean isPublic(int access) {
    return (access & Opcodes.ACC_PUBLIC) != 0;
  }

  @Test
  void noPublicMemberHasBeenHidden() throws IOException {
    List<String> hidden = new ArrayList<>();
    for (String release : ReleasedFolder.RELEASES) {
      try (ZipFile api = new ZipFile(ReleasedFolder.root(release).resolve("api.jar").toFile())) {
        for (ZipEntry file : api.stream().filter(entry -> !entry.isDirectory()).toList()) {
          Map<String, Boolean> then = members(api.getInputStream(file));
          if (then.containsValue(true)) {
            try (InputStream now = getClass().getResourceAsStream("/" + file.getName())) {
              assertThat((Object) now).as(file.getName()).isNotNull();
              members(now).entrySet().stream()
                  .filter(member -> !member.getValue() && then.getOrDefault(member.getKey(), false))
                  .forEach(member -> hidden.add(file.getName() + ": " + member.getKey()));
            }
          }
        }
      }
    }
    assertThat(hidden).isEmpty();
  }
}
