package org.schistosweep.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.xbean.asm9.ClassReader;
import org.apache.xbean.asm9.ClassVisitor;
import org.apache.xbean.asm9.FieldVisitor;
import org.apache.xbean.asm9.MethodVisitor;
import org.apache.xbean.asm9.Opcodes;

/**
 * Finds what a jar's classes refer to in libraries that lack it, even on paths that no test runs.
 */
final class Linkage {
  private static final String LIBRARIES = "(org/apache|scala|com/fasterxml|com/github)/.*";

  /** The tags of a field, a method and an interface's method in a class file's constant pool. */
  private static final Set<Integer> MEMBERS = Set.of(9, 10, 11);

  private final ClassLoader libraries;
  private final Map<String, Set<String>> members = new HashMap<>();

  private Linkage(ClassLoader libraries) {
    this.libraries = libraries;
  }

  /** The fields and methods that the jar's own classes use, and the folder's jars do not have. */
  static Set<String> missing(Path jar, Path folder) throws IOException {
    List<URL> urls = new ArrayList<>();
    try (Stream<Path> jars = Files.list(folder)) {
      for (Path each : jars.toList()) {
        urls.add(each.toUri().toURL());
      }
    }
    Set<String> missing = new TreeSet<>();
    try (JarFile own = new JarFile(jar.toFile());
        URLClassLoader loader =
            new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Linkage linkage = new Linkage(loader);
      for (JarEntry entry : own.stream().toList()) {
        if (entry.getName().matches("org/schistosweep/.*\\.class")) {
          linkage.check(new ClassReader(own.getInputStream(entry)), missing);
        }
      }
      if (linkage.members.isEmpty()) {
        throw new IllegalStateException(jar + " uses no library");
      }
    }
    return missing;
  }

  private void check(ClassReader user, Set<String> missing) throws IOException {
    char[] buffer = new char[user.getMaxStringLength()];
    for (int item = 1; item < user.getItemCount(); item++) {
      int at = user.getItem(item);
      if (at > 0 && MEMBERS.contains(user.readByte(at - 1))) {
        String owner = user.readClass(at, buffer);
        int nameAndType = user.getItem(user.readUnsignedShort(at + 2));
        String member = user.readUTF8(nameAndType, buffer) + user.readUTF8(nameAndType + 2, buffer);
        if (owner.matches(LIBRARIES) && !membersOf(owner).contains(member)) {
          missing.add(owner + "." + member + " in " + user.getClassName());
        }
      }
    }
  }

  /** A type's fields and methods, inherited ones too; none if the type is missing. */
  private Set<String> membersOf(String type) throws IOException {
    Set<String> known = members.get(type);
    if (known != null) {
      return known;
    }
    Set<String> found = new TreeSet<>();
    try (InputStream in = libraries.getResourceAsStream(type + ".class")) {
      if (in != null) {
        ClassReader reader = new ClassReader(in);
        reader.accept(collectInto(found), ClassReader.SKIP_CODE);
        List<String> parents = new ArrayList<>(List.of(reader.getInterfaces()));
        if (reader.getSuperName() != null) {
          parents.add(reader.getSuperName());
        }
        for (String parent : parents) {
          membersOf(parent).stream().filter(m -> !m.startsWith("<init>")).forEach(found::add);
        }
      }
    }
    members.put(type, found);
    return found;
  }

  private static ClassVisitor collectInto(Set<String> found) {
    return new ClassVisitor(Opcodes.ASM9) {
      @Override
      public FieldVisitor visitField(int access, String name, String type, String s, Object value) {
        found.add(name + type);
        return null;
      }

      @Override
      public MethodVisitor visitMethod(int access, String name, String type, String s, String[] e) {
        found.add(name + type);
        return null;
      }
    };
  }
}
