package net.iic.cli.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import net.iic.dsl.Compilation;
import net.iic.dsl.internal.report.Explanation;
import net.iic.engine.Judgement;
import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.Drawing;
import net.iic.engine.format.RefusedClaim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Specification;

/**
 * A model as the options of the command line have shaped it.
 *
 * @param name the file, as the user spelled it
 * @param net its net
 * @param questions the claims that were asked for
 * @param refused those that were asked for too, but that IIC cannot check
 * @param caveats the warnings about the net that can change what any verdict means
 * @param drawing the file's own coordinates
 * @param compilation present for a {@code .pn} file
 */
public record ModelFile(String name, Net net, List<Question> questions, List<RefusedClaim> refused,
        List<Diagnostic> caveats, Drawing drawing, Optional<Compilation> compilation) {
    /** Returns the same net with other questions. */
    public ModelFile asking(List<Question> others, List<RefusedClaim> othersRefused) {
        return new ModelFile(name, net, others, othersRefused, caveats, drawing, compilation);
    }

    /** Returns the net with the claims of the questions. */
    public Specification specification() {
        return new Specification(net, questions.stream().map(Question::claim).toList());
    }

    /** Returns the values of the constants of a {@code .pn} file. */
    public Map<String, Long> constants() {
        return compilation.isPresent() ? compilation.get().constants() : Map.of();
    }

    /** Prepares a judgement on this net for people. */
    public Explanation explain(Judgement judgement) {
        boolean asCompiled = compilation.isPresent() && compilation.get().specification().orElseThrow().net() == net;
        return asCompiled ? new Explanation(compilation.get(), judgement) : new Explanation(net, judgement);
    }

    /** Returns the warnings that can change what the verdict on a question means. */
    public List<Diagnostic> caveatsOf(Question question) {
        List<Diagnostic> all = new ArrayList<>(caveats);
        all.addAll(question.caveats());
        return all;
    }
}
