package net.iic.diagram;

/**
 * The colours of a picture, each {@code 0xRRGGBB}.
 *
 * @param paper the background
 * @param ink outlines, names and tokens
 * @param faint plain arcs and notes
 * @param transition the inside of a transition at rest
 * @param fired the last step: its transition, its arcs, and the places that it changed
 * @param enabled transitions that can fire
 * @param broken tokens that break a property
 */
public record Palette(int paper, int ink, int faint, int transition, int read, int inhibitor, int transfer, int reset,
        int message, int selection, Accent fired, Accent enabled, Accent broken) {
    public static final Palette LIGHT = new Palette(0xFFFFFF, 0x1F2328, 0x57606A, 0xE8ECF1, 0x1A66C2, 0xC62828,
            0x7B3FC4, 0xA35A00, 0x00796B, 0x2F81F7, new Accent(0xC77700, 0xFFEBB3), new Accent(0x1A7F37, 0xCDF2D6),
            new Accent(0xCF222E, 0xFFD3D3));
    public static final Palette DARK = new Palette(0x1E1F22, 0xE6E8EB, 0xA5ADB7, 0x383C43, 0x6CB6FF, 0xFF8A80,
            0xCBA6F7, 0xE8A857, 0x4DD0C0, 0x58A6FF, new Accent(0xF2BF4B, 0x5C4710), new Accent(0x57D977, 0x1B4D2B),
            new Accent(0xFF7B72, 0x702226));

    /** Returns the colours for something that is greyed out: its name stays readable, and its arcs recede. */
    public Palette greyed() {
        int line = halfway(faint, paper);
        return new Palette(paper, halfway(faint, line), line, paper, line, line, line, line, line, selection, fired,
                enabled, broken);
    }

    private static int halfway(int one, int other) {
        return ((one & 0xFEFEFE) >> 1) + ((other & 0xFEFEFE) >> 1);
    }

    /** A strong colour for lines, and a weak one on which ink stays readable. */
    public record Accent(int line, int fill) {
    }
}
