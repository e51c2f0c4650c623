package net.iic.engine.internal.format.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Messages;
import net.iic.engine.internal.format.text.Numbers;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.text.Warnings;
import net.iic.engine.internal.format.xml.Element;

/**
 * Judges what stands inside a place or an arc and has not been read. Leaving out tokens or a weight can turn a
 * violation into a proof, so the net is refused unless the name says that the part is harmless, or its value changes
 * nothing. Inside {@code <toolspecific>}, where tools keep all sorts of things, a name that says nothing is also
 * harmless if its value is mere text.
 */
public final class Extras {
    private static final List<String> NOTHING = List.of("", "false", "no", "none", "null", "undefined");
    private static final List<String> PLAIN = List.of("default", "normal", "regular", "ordinary", "standard", "plain",
            "simple", "discrete", "black", "dot", "place", "arc", "input", "output", "in", "out", "pt", "tp",
            "ptarc", "tparc");
    private static final List<String> SPECIAL_KINDS = List.of("inhibit", "inhibitor", "inhibitorarc", "inh", "reset",
            "resetarc", "read", "readarc", "test", "testarc", "transfer", "flush", "clear", "both", "biflow", "double",
            "bidirectional", "equal");
    /** The kinds whose names no drawing or note would use for anything else. */
    private static final List<String> UNMISTAKABLE_KINDS = List.of("inhibitor", "reset", "transfer");
    /** Elements that give a name and a value, as in {@code <property key="weight">2</property>}. */
    private static final List<String> ENTRIES = List.of("property", "prop", "attribute", "attr", "parameter", "param",
            "entry", "item", "data", "meta", "field", "option", "setting");

    private final Warnings warnings;
    private final Map<String, Topic> topics = new HashMap<>();
    private boolean onArc;
    /** The tokens of the place or the weight of the arc, which a part may repeat. */
    private long count;
    private boolean inToolPart;
    private long listedTokens;

    /** Takes the place for warnings about what is neither harmless for sure nor refused. */
    public Extras(Warnings warnings) {
        this.warnings = warnings;
    }

    /** Judges the parts of a place with so many tokens, or of an arc with this weight, and empties the list. */
    public void judge(List<Element> parts, boolean arc, long tokensOrWeight) throws InputException {
        onArc = arc;
        count = tokensOrWeight;
        listedTokens = 0;
        for (Element part : parts) {
            inToolPart = part.name().equals("toolspecific");
            judge(part, part.name(), Topic.UNKNOWN);
        }
        parts.clear();
    }

    /** Returns what an element is called; an entry is called by its key. */
    public static String nameOf(Element element) {
        String key = element.attributes().getOrDefault("key", element.attribute("name"));
        return !key.isEmpty() && ENTRIES.contains(element.name().toLowerCase(Locale.ROOT)) ? key : element.name();
    }

    private void judge(Element element, String around, Topic inherited) throws InputException {
        String ownName = nameOf(element);
        Topic own = topic(ownName);
        if (own == Topic.IRRELEVANT) {
            requireNoKind(element);
            return;
        }
        boolean inherits = own == Topic.UNKNOWN || inherited == Topic.BINDING
                || own == Topic.REMARK && mayMatter(inherited);
        Topic topic = inherits ? inherited : own;
        String name = inherits && (inherited != Topic.UNKNOWN || Element.isValue(ownName)) ? around : ownName;
        if (isStatement(element, topic)) {
            throw refuse(element, name, topic, "");
        }
        judge(element, name, topic, element.text());
        for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
            judgeAttribute(element, name, topic, attribute.getKey(), attribute.getValue().strip());
        }
        for (Element child : element.children()) {
            judge(child, name, topic);
        }
    }

    /** Editors draw the kinds of arc differently, so some keep the kind as a style. */
    private void requireNoKind(Element drawing) throws InputException {
        if (onArc) {
            judge(drawing, drawing.name(), Topic.IRRELEVANT, drawing.text());
            for (String value : drawing.attributes().values()) {
                judge(drawing, drawing.name(), Topic.IRRELEVANT, value.strip());
            }
            for (Element child : drawing.children()) {
                requireNoKind(child);
            }
        }
    }

    /** Judges the settings in a text such as {@code weight=2} or a JSON object, as if they were attributes. */
    private void judgeSettings(Element element, String text) throws InputException {
        for (Matcher setting = Setting.PATTERN.matcher(text); setting.find();) {
            Topic topic = topic(setting.group(1));
            if (mayMatter(topic)) {
                judge(element, setting.group(1), topic, setting.group(2));
            }
        }
    }

    private void judgeAttribute(Element element, String name, Topic topic, String key, String value)
            throws InputException {
        boolean namesTheEntry = !nameOf(element).equals(element.name()) && List.of("key", "name", "type").contains(key);
        if (namesTheEntry) {
            return;
        }
        Topic own = topic(key);
        boolean inherits = own == Topic.UNKNOWN || key.equals("name") && mayMatter(topic);
        judge(element, inherits ? name : key, inherits ? topic : own, value);
    }

    private Topic topic(String name) {
        Topic topic = topics.get(name);
        if (topic == null) {
            topic = name.startsWith("xmlns") || name.startsWith("xmi:") ? Topic.IRRELEVANT : Topic.of(name);
            topics.put(name, topic);
        }
        return topic;
    }

    private static boolean mayMatter(Topic topic) {
        return topic != Topic.IRRELEVANT && topic != Topic.REMARK && topic != Topic.UNKNOWN;
    }

    /** Tells whether an element says something just by being there, as {@code <token/>} or {@code <inhibitor/>} do. */
    private boolean isStatement(Element element, Topic topic) {
        String name = element.name().toLowerCase(Locale.ROOT);
        String value = element.plainValue();
        if (name.equals("token") || name.equals("marked")) {
            return !onArc && (value == null || value.isEmpty()) && ++listedTokens > count;
        }
        boolean empty = element.attributes().isEmpty() && element.children().isEmpty() && element.text().isEmpty();
        return onArc && (SPECIAL_KINDS.contains(name) && (value == null || value.isEmpty())
                || empty && topic == Topic.UNKNOWN && !inToolPart && !Element.isValue(name));
    }

    private void judge(Element element, String name, Topic topic, String value) throws InputException {
        String word = value.toLowerCase(Locale.ROOT);
        if (topic == Topic.IRRELEVANT && onArc && UNMISTAKABLE_KINDS.contains(word)) {
            throw refuse(element, name, Topic.KIND, value);
        }
        if (topic == Topic.IRRELEVANT || NOTHING.contains(word) || isDrawingColour(word)) {
            return;
        }
        long number = Numbers.natural(word.endsWith(".0") ? word.substring(0, word.length() - 2) : word);
        boolean plain = PLAIN.contains(word.substring(word.indexOf(':') + 1));
        boolean harmless = switch (topic) {
            case REMARK -> !onArc || !(name.equals("label") && number > 1 && number != count
                    || !name.equals("name") && UNMISTAKABLE_KINDS.contains(word));
            case TOKENS, WEIGHT -> number == count || number == 0 && onArc == (topic == Topic.TOKENS);
            case CAPACITY -> number == 0 || Numbers.isUnlimited(word);
            case KIND -> number == 0 || plain;
            case BINDING -> word.equals("dot")
                    || word.equals("true") && !name.toLowerCase(Locale.ROOT).contains("var");
            default -> number == count || number == 0 || plain
                    || inToolPart && number == Numbers.NONE && isMereText(word);
        };
        if (!harmless) {
            throw refuse(element, name, topic, value);
        }
        if (topic == Topic.UNKNOWN && (word.indexOf('=') > 0 || word.indexOf(':') > 0)) {
            judgeSettings(element, value);
        }
        if (topic == Topic.UNKNOWN && word.equals("true")) {
            warnings.addCaveatOnce(name, element.diagnostic(Messages.unknown(Texts.quote(name))));
        }
    }

    private static boolean isDrawingColour(String word) {
        return word.startsWith("#") && (word.length() == "#rrggbb".length() || word.length() == "#aarrggbb".length());
    }

    private boolean isMereText(String word) {
        return !word.contains("`") && !word.equals("[]")
                && !(onArc && (word.equals("true") || SPECIAL_KINDS.contains(word)));
    }

    private InputException refuse(Element element, String name, Topic topic, String value) {
        String part = Texts.quote(name) + (value.isEmpty() ? "" : " with the value " + Texts.quote(value));
        if (topic == Topic.BINDING) {
            return element.error(Messages.coloured((onArc ? "an arc has " : "a place has ") + part));
        }
        boolean kind = topic == Topic.KIND || SPECIAL_KINDS.contains(value.toLowerCase(Locale.ROOT));
        if (onArc && kind) {
            return element.error("this arc seems to get its kind from " + part + ", and IIC does not know arcs with "
                    + "that; in PNML, write <type value=\"...\"/>");
        }
        return element.error("IIC does not know what " + part + " means in " + (onArc ? "an arc" : "a place")
                + ", and it could be " + (topic == Topic.REMARK ? Topic.WEIGHT : topic).meaning()
                + "; remove it, or say the same in the format's usual way");
    }

    /** In a class of its own, so that only a file with such a text pays for compiling the pattern. */
    private static final class Setting {
        static final Pattern PATTERN = Pattern.compile("\\b(\\w++)[\"']?\\s*+[=:]\\s*+[\"']?([\\w.+-]++)");
    }
}
