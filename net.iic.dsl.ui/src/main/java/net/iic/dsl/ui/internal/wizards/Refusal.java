package net.iic.dsl.ui.internal.wizards;

/** A file cannot be imported or exported. The message tells the user why, and nothing is logged. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
        super(message);
    }
}
