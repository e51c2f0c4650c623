package net.iic.cli.internal.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One row of a suite's table.
 *
 * @param name the model as the table gives it
 * @param file where that is
 * @param properties a file in the contest's property format, if the question comes from one
 * @param question the id in that file; without one, a claim in {@code .pn} syntax, or empty for the model's own
 * @param expected its verdict is unknown if nobody knows
 */
record Instance(String name, Path file, Optional<Path> properties, String question, Reply expected) {
    /** Returns the words after {@code iic} that check it, given where the model is. */
    List<String> checkArguments(Path model) {
        List<String> words = new ArrayList<>(List.of("check", model.toAbsolutePath().toString()));
        if (properties.isPresent()) {
            words.addAll(List.of("--properties", properties.get().toString(), "--only", question));
        } else if (!question.isEmpty()) {
            words.addAll(List.of("--property", question));
        }
        return words;
    }

    /** Looks in the name; where there is an id, also in that, and in both with a blank between. */
    boolean matches(Pattern filter) {
        return filter.matcher(name).find()
                || properties.isPresent() && (filter.matcher(question).find() || filter.matcher(title()).find());
    }

    String title() {
        return question.isEmpty() ? name : name + " " + question;
    }
}
