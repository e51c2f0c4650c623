package net.iic.cli.internal.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.FileFormat;
import net.iic.engine.format.Format;
import net.iic.engine.format.InputException;
import net.iic.engine.format.ModelReader;
import net.iic.engine.format.TextFiles;

/** Files by the names that the user gave. Reports repeat such a name exactly, which a {@link Path} would not. */
public final class UserFiles {
    private UserFiles() {
    }

    /** Turns a name into a path. */
    public static Path path(String file) throws BadInput {
        try {
            return Path.of(file);
        } catch (InvalidPathException invalid) {
            throw new BadInput(file, "this cannot be the name of a file here: " + invalid.getReason());
        }
    }

    /** Restores the user's spelling of a file in a message about it. */
    public static Diagnostic respell(String file, Diagnostic message) {
        return message.file().equals(new File(file).getPath())
                ? new Diagnostic(file, message.line(), message.column(), message.message()) : message;
    }

    /** Returns the text of a file. */
    public static String read(String file) throws BadInput {
        try {
            return TextFiles.read(path(file));
        } catch (InputException unreadable) {
            throw new BadInput(respell(file, unreadable.diagnostic()));
        }
    }

    /**
     * Replaces each folder by the models in and below it, in the order of their names, without hidden files or linked
     * folders. A folder that cannot be listed, or yields nothing, stays in the list so that reading it reports that.
     */
    public static List<String> expand(List<String> operands, List<FileFormat> formats) {
        List<String> files = new ArrayList<>();
        for (String operand : operands) {
            int before = files.size();
            if (new File(operand).isDirectory()) {
                collect(operand, formats, files);
            }
            if (files.size() == before) {
                files.add(operand);
            }
        }
        return files;
    }

    private static void collect(String folder, List<FileFormat> formats, List<String> files) {
        String[] names = new File(folder).list();
        if (names == null) {
            files.add(folder);
            return;
        }
        Arrays.sort(names);
        for (String name : names) {
            String child = folder.endsWith("/") || folder.endsWith(File.separator) ? folder + name
                    : folder + File.separator + name;
            File file = new File(child);
            if (name.startsWith(".")) {
                continue;
            }
            if (file.isDirectory()) {
                if (!Files.isSymbolicLink(file.toPath())) {
                    collect(child, formats, files);
                }
            } else if (FileFormat.of(name).filter(formats::contains).isPresent() && isModel(child)) {
                files.add(child);
            }
        }
    }

    /** Goes by the name, but looks into a file whose extension has other uses too, such as a {@code pom.xml}. */
    public static boolean isModel(String name) {
        File file = new File(name);
        if (file.isFile()) {
            return ModelReader.isNet(file.toPath());
        }
        return FileFormat.of(name).isPresent() && !Format.uncompressed(name).toLowerCase(Locale.ROOT).endsWith(".xml");
    }

    /** Lists the extensions of some formats, for a message. */
    public static String extensions(List<FileFormat> formats) {
        return String.join(", ", formats.stream().flatMap(format -> format.extensions().stream()).toList());
    }

    /** Returns the format of a model file. */
    public static FileFormat formatOf(String file) throws BadInput {
        File entry = new File(file);
        if (entry.isDirectory()) {
            throw new BadInput(file, entry.list() == null ? "cannot list this folder"
                    : "expected a model, but this is a folder without one that this command takes");
        }
        FileFormat format = FileFormat.of(file).orElse(null);
        if (format == null) {
            throw new BadInput(file, !entry.exists() ? "there is no such file"
                    : "unknown format: expected one of " + extensions(FileFormat.all())
                            + ", perhaps followed by .gz or .xz");
        }
        return format;
    }

    /** Refuses, before any work is done, an output that could not be written or would destroy a model. */
    public static void requireWritable(String file, List<String> inputs) throws BadInput {
        Path path = path(file).toAbsolutePath();
        if (Files.isDirectory(path)) {
            throw new BadInput(file, "cannot write the file: it is a folder");
        }
        if (!Files.isDirectory(path.getParent())) {
            throw new BadInput(file, "cannot write the file: its folder does not exist");
        }
        try {
            for (String input : Files.exists(path) ? inputs : List.<String>of()) {
                if (new File(input).exists() && Files.isSameFile(path, path(input))) {
                    throw new BadInput(file, "cannot write the file: it is also an input");
                }
            }
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
    }

    /** Writes a file whole or not at all. */
    public static void write(String file, boolean overwrite, TextFiles.Contents contents) throws BadInput {
        try {
            TextFiles.write(path(file), overwrite, contents);
        } catch (FileAlreadyExistsException exists) {
            throw exists(file);
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
    }

    /** Words the refusal to overwrite. */
    public static BadInput exists(String file) {
        return new BadInput(file, "the file exists; use --force to overwrite it");
    }

    /** Words a failure to write. */
    public static BadInput cannotWrite(String file, IOException failure) {
        String reason = failure.getMessage();
        if (failure instanceof NoSuchFileException) {
            reason = "its folder does not exist";
        } else if (failure instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (failure instanceof FileSystemException problem && problem.getReason() != null) {
            reason = problem.getReason();
        }
        return new BadInput(file, "cannot write the file: " + reason);
    }
}
