package net.iic.engine.internal.format.graph;

/**
 * What an element or attribute that IIC does not read is about, to judge by its name. The first topic that has one of
 * its stems in the name counts, so {@code fontWeight} is irrelevant, while {@code weightName} could be a weight. A stem
 * with a blank at an end matches only at that end of a word.
 */
public enum Topic {
    /** Drawing and chance: nothing inside it matters. */
    IRRELEVANT("", "graphic| position|offset|coord| font| line|linewidth|lineweight|linetype|spline|arcpath|point|bend|"
            + "anchor|stroke|border|align|angle|rotat|orientation|shape|style|layout|width|height|dimension|radius|"
            + "zoom|layer|icon|image|display|visib| show|curve|magnet|bounds |casesensitive|readonly|"
            + " x | y | z | dx | dy | cx | cy | xpos| ypos| pos |distribution|probab"),
    BINDING("a binding", "binding|variable| var |expression| expr|colorset|colourset|colset|colortype|colourtype|"
            + "colorinv|colorint| sort|domain|datatype|multiset|valuetoken|hlinitial|hlinscription| term|tuple|"
            + "guard|condition|formula|function"),
    CAPACITY("a capacity", "capa|kapa| cap |limit| bound| max"),
    TOKENS("tokens", "token|marking| mark |marked|marks|marken|jeton|initial| init | m0 |content|population"),
    WEIGHT("a weight", "weight|gewicht|poids|peso| mult|inscription|cardinality|arity|valuation|quantity|amount|"
            + " count|stoichiometr"),
    KIND("a kind", "type|kind|nature|inhib|reset| read|readarc| test|transfer|transport|flush|clear|bidirect|"
            + "biflow| both|double|negat|equal|logical|fusion|fused|shared|continuous|fifo|queue|stopwatch"),
    /** Names, notes, colours, rates and settings; what is inside it is judged on its own. */
    REMARK("", "name|label|title|caption|descr|comment| note|documentation|annotation|author| info| id | ids |uuid|"
            + "guid|nodeid|idref|version| tool |color|colour|fill|background|foreground| rgb| red |green|blue|alpha|"
            + "opacity|size|scale| rate|frequen|cost|time|duration|delay|hidden|statist|server| tag|"
            + "role|resource|player|final|selected|locked|order|index|created|modified| date| url| xmlns| lang|"
            + " space |placeholder"),
    UNKNOWN("tokens, a weight, a capacity, a kind or a binding", "");

    private final String meaning;
    private final String[] stems;

    Topic(String meaning, String stems) {
        this.meaning = meaning;
        this.stems = stems.isEmpty() ? new String[0] : stems.split("\\|");
    }

    /** Says what it could be, for a message. */
    String meaning() {
        return meaning;
    }

    /** Judges the name of an element or an attribute. */
    public static Topic of(String name) {
        String words = words(name);
        for (Topic topic : values()) {
            for (String stem : topic.stems) {
                if (words.contains(stem)) {
                    return topic;
                }
            }
        }
        return UNKNOWN;
    }

    /** Spells {@code ns:arcType} as {@code " arc type  arctype "}, so that stems match with and without the break. */
    private static String words(String name) {
        StringBuilder words = new StringBuilder(" ");
        String local = name.substring(name.indexOf(':') + 1);
        for (int index = 0; index < local.length(); index++) {
            char next = local.charAt(index);
            if (index > 0 && Character.isUpperCase(next) && Character.isLowerCase(local.charAt(index - 1))) {
                words.append(' ');
            }
            words.append(Character.isLetterOrDigit(next) ? Character.toLowerCase(next) : ' ');
        }
        String apart = words.toString();
        return apart.concat("  ").concat(apart.replace(" ", "")).concat(" ");
    }
}
