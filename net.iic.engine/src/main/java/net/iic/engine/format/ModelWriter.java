package net.iic.engine.format;

import java.util.List;

import net.iic.engine.internal.format.pnml.PnmlWriter;
import net.iic.engine.internal.format.spec.SpecWriter;
import net.iic.engine.model.Model;

/** A model that is ready to be written in the format of another tool, for instance by {@link TextFiles#write}. */
public interface ModelWriter extends TextFiles.Contents {
    /**
     * Works out how a model is written as {@link Format#SPEC} or {@link Format#PNML}.
     *
     * @throws ExportException if the format cannot hold the net's behaviour, or is another one
     */
    static ModelWriter of(Model model, Format format) throws ExportException {
        return switch (format) {
            case SPEC -> new SpecWriter(model);
            case PNML -> new PnmlWriter(model);
            default -> throw new ExportException("the engine does not write " + format.extension() + " files");
        };
    }

    /** Says, in a sentence each, what the file will not hold: properties, names and the like. */
    List<String> losses();
}
