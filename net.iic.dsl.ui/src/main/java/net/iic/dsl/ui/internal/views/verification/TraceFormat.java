package net.iic.dsl.ui.internal.views.verification;

/** The files that a trace can be exported as; each constant is named after its extension. */
public enum TraceFormat {
    /** The rows and columns as they are folded and filtered. */
    CSV,
    /** The evidence as {@code iic check --json} writes it. */
    JSON
}
