package org.lomoro;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.net.URI;
import java.nio.file.Path;
import org.lomoro.cli.Main;

/**
 * The product's compiled classes, without the tests'. They are read once, as that takes seconds.
 */
final class MainClasses {
  static final Path FOLDER =
      Path.of(
          URI.create(Main.class.getProtectionDomain().getCodeSource().getLocation().toString()));
  static final JavaClasses ALL = new ClassFileImporter().importPath(FOLDER);

  private MainClasses() {}
}
