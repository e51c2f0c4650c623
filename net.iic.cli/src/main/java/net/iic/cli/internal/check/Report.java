package net.iic.cli.internal.check;

import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.ModelFile;
import net.iic.engine.Result;
import net.iic.engine.model.Property;

/** Hears what becomes of each file and property, in input order. Errors have already been printed. */
interface Report {
    /** A property was checked. */
    void result(ModelFile file, Result result);

    /** The engine was at fault, so a property has no result. */
    void failure(ModelFile file, Property property, String message);

    /** A file could not be used. */
    default void badFile(String file, String message) {
    }

    /** Nothing more will come. */
    default void finish() throws BadInput {
    }
}
