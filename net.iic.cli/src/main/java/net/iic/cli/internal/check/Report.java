package net.iic.cli.internal.check;

import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.ModelFile;
import net.iic.cli.internal.io.Question;
import net.iic.engine.Judgement;
import net.iic.engine.format.RefusedClaim;

/** Hears what becomes of each file and question. Errors have already been printed. */
interface Report {
    /** A question was judged. */
    void result(ModelFile file, Question question, Judgement judgement);

    /** The engine was at fault, so a question has no judgement. */
    void failure(ModelFile file, Question question, String message);

    /** A claim of a file is of a kind that cannot be checked. */
    default void refusal(ModelFile file, RefusedClaim claim) {
    }

    /** A file could not be used. */
    default void badFile(String file, String message) {
    }

    /** Nothing more will come. */
    default void finish() throws BadInput {
    }
}
