package net.iic.engine.format;

import java.util.List;

import net.iic.engine.internal.format.pnml.PnmlWriter;
import net.iic.engine.internal.format.spec.SpecWriter;
import net.iic.engine.internal.format.tina.NetWriter;
import net.iic.engine.model.Model;
import net.iic.engine.model.Specification;

/** A model that is ready to be written in the format of another tool, for instance by {@link TextFiles#write}. */
public interface ModelWriter extends TextFiles.Contents {
    /**
     * Works out how a model is written as {@link Format#SPEC} or {@link Format#PNML}.
     *
     * @throws ExportException if the format cannot hold the net's behaviour, or is another one
     */
    static ModelWriter of(Model model, Format format) throws ExportException {
        return prepare(Specification.of(model), FileFormat.of(format));
    }

    /**
     * Works out how a net and its claims are written as {@link FileFormat#SPEC}, {@link FileFormat#PNML} or
     * {@link FileFormat#TINA_NET}.
     *
     * @throws ExportException if the format cannot hold the net's behaviour, or is another one
     */
    static ModelWriter prepare(Specification specification, FileFormat format) throws ExportException {
        return prepare(specification, Drawing.NONE, format);
    }

    /** Like {@link #prepare(Specification, FileFormat)}, and keeps the coordinates if the format has any. */
    static ModelWriter prepare(Specification specification, Drawing drawing, FileFormat format)
            throws ExportException {
        if (format == FileFormat.SPEC) {
            return new SpecWriter(specification);
        } else if (format == FileFormat.PNML) {
            return new PnmlWriter(specification, drawing);
        } else if (format == FileFormat.TINA_NET) {
            return new NetWriter(specification);
        }
        throw new ExportException("the engine does not write " + format.extension() + " files");
    }

    /** Says, in a sentence each, what the file will not hold, and which tool would take it for another net. */
    List<String> losses();
}
