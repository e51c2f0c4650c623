package net.iic.dsl.internal.semantics;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import net.iic.dsl.Element;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.Cancellation;
import net.iic.dsl.internal.DeepStack;
import net.iic.dsl.internal.Limits;
import net.iic.dsl.internal.ast.ChannelDeclaration;
import net.iic.dsl.internal.ast.Constant;
import net.iic.dsl.internal.ast.Constants;
import net.iic.dsl.internal.ast.Declaration;
import net.iic.dsl.internal.ast.Expression;
import net.iic.dsl.internal.ast.MessageDeclaration;
import net.iic.dsl.internal.ast.Node;
import net.iic.dsl.internal.ast.PlaceDeclaration;
import net.iic.dsl.internal.ast.Places;
import net.iic.dsl.internal.ast.PropertyDeclaration;
import net.iic.dsl.internal.ast.TransitionDeclaration;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.problems.Mistake;
import net.iic.dsl.internal.problems.Problem;
import net.iic.dsl.internal.problems.Problems;
import net.iic.dsl.internal.problems.Remedy;
import net.iic.dsl.internal.symbols.Role;
import net.iic.dsl.internal.symbols.Source;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Kind;
import net.iic.dsl.internal.syntax.Lines;
import net.iic.dsl.internal.syntax.Names;
import net.iic.dsl.internal.syntax.Section;
import net.iic.dsl.internal.syntax.Trees;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Transition;

/**
 * Turns a text into a model. Declarations are taken in the order in which they depend on each other: constants,
 * places and channels, transitions, properties. Each is parsed ({@link Trees}), checked ({@link Linker}) and evaluated
 * on its own, and its syntax tree is dropped before the next is made. So memory follows the size of the net, not of
 * its syntax, and an error in one declaration causes none in another.
 */
public final class Compiler {
    private final Source source;
    private final Context context;
    private final Problems problems;
    private final ConstantTable constants;
    private final ModelList<Place> places;
    private final ModelList<Channel> channels;
    private final ModelList<Transition> transitions;
    private final ModelList<Claim> properties;

    private Compiler(Source source, Map<String, Long> overrides, Cancellation cancellation) {
        this.source = source;
        context = new Context(source.tokens(), source.scope(), cancellation);
        problems = context.problems();
        constants = new ConstantTable(context, overrides);
        places = new ModelList<>(source.scope().of(Role.PLACE));
        channels = new ModelList<>(source.scope().of(Role.CHANNEL));
        transitions = new ModelList<>(source.scope().of(Role.TRANSITION));
        properties = new ModelList<>(source.scope().of(Role.PROPERTY));
    }

    /** Compiles a text, with other values for those of the constants that it declares. */
    public static Analysis compile(String text, Map<String, Long> overrides) {
        return compile(text, overrides, null);
    }

    /** See {@link net.iic.dsl.Pn#compile(String, Map, BooleanSupplier)}; null is never cancelled. */
    public static Analysis compile(String text, Map<String, Long> overrides, BooleanSupplier isCancelled) {
        Cancellation cancellation = new Cancellation(isCancelled);
        TextRange start = new TextRange(0, 0);
        if (text.length() > Limits.TEXT_LENGTH) {
            return refuse(Quota.exceeded(start, Limits.TEXT_LENGTH, "characters"));
        }
        try {
            return DeepStack.callIfNeeded(
                    () -> new Compiler(new Source(text, cancellation), overrides, cancellation).run());
        } catch (OutOfMemoryError e) {
            return refuse(Quota.outOfMemory(start));
        }
    }

    private static Analysis refuse(Mistake mistake) {
        Compiler compiler = new Compiler(new Source(""), Map.of(), Cancellation.never());
        compiler.problems.add(mistake);
        return compiler.run();
    }

    private Analysis run() {
        reportClashes();
        translateAll(0);
        constants.evaluate();
        for (int stage = 1; stage <= stage(Kind.PROPERTY); stage++) {
            translateAll(stage);
        }
        Optional<Specification> specification = problems.hasErrors() ? Optional.empty() : assemble();
        Map<Element.Kind, List<Symbol>> origins = new EnumMap<>(Element.Kind.class);
        if (specification.isPresent()) {
            reportUnusedPlaces();
            origins.put(Element.Kind.PLACE, places.origins());
            origins.put(Element.Kind.CHANNEL, channels.origins());
            origins.put(Element.Kind.TRANSITION, transitions.origins());
            origins.put(Element.Kind.PROPERTY, properties.origins());
        }
        Bindings bindings = new Bindings(source, context.uses(), context.values(), context.members());
        return new Analysis(bindings, specification, problems.sorted(), origins, places.values(), transitions.values());
    }

    private Optional<Specification> assemble() {
        Symbol name = source.scope().of(Role.NET).get("");
        Net net = new Net(name == null ? "" : name.name(), places.values(), channels.values(), transitions.values());
        for (int claim = 0; claim < properties.values().size(); claim++) {
            if (properties.values().get(claim) instanceof Claim.Sound) {
                TextRange word = source.tokens().range(properties.origins().get(claim).site().last());
                Claims.findWorkflowFault(net, word).ifPresent(problems::add);
                break;
            }
        }
        return problems.hasErrors() ? Optional.empty() : Optional.of(new Specification(net, properties.values()));
    }

    private static int stage(Kind declaration) {
        return switch (declaration) {
            case PLACE, CHANNEL -> 1;
            case TRANSITION -> 2;
            case PROPERTY -> 3;
            default -> 0;
        };
    }

    private void translateAll(int stage) {
        for (Section section : source.sections()) {
            if (stage(section.kind()) == stage && !problems.isFull()) {
                try {
                    context.quota().requireRoomToParse(section, source.tokens());
                    for (Node part : parts(context.trees().declaration(section))) {
                        translate(part);
                    }
                } catch (Mistake mistake) {
                    problems.add(mistake);
                }
            }
        }
    }

    private static List<? extends Node> parts(Declaration declaration) {
        if (declaration instanceof Places list) {
            return list.getPlaces();
        }
        return declaration instanceof Constants list ? list.getConstants() : List.of(declaration);
    }

    private void translate(Node part) {
        try {
            if (part instanceof TransitionDeclaration transition) {
                Evaluator evaluator = link(part);
                transitions.expand(declaredBy(part), part, transition.getFamily(), evaluator,
                        name -> Transitions.translate(name, transition, evaluator));
            } else if (part instanceof PlaceDeclaration place) {
                Evaluator evaluator = link(part);
                places.expand(declaredBy(part), part, place.getFamily(), evaluator,
                        name -> place(name, place, evaluator));
            } else if (part instanceof PropertyDeclaration property) {
                Evaluator evaluator = link(part);
                properties.expand(declaredBy(part), part, property.getFamily(), evaluator,
                        name -> Claims.translate(name, property.getClaim(), evaluator, transitions.values()));
            } else if (part instanceof ChannelDeclaration channel) {
                channel(channel, link(part));
            } else if (part instanceof Constant constant) {
                constants.add(declaredBy(part), constant);
            }
        } catch (Mistake mistake) {
            problems.add(mistake);
        }
    }

    private Evaluator link(Node part) {
        return new Evaluator(context, Linker.link(part, context));
    }

    private Symbol declaredBy(Node part) {
        int name = part.firstToken() + (part instanceof Declaration ? 1 : 0);
        return source.declaredAt(name).orElseThrow();
    }

    private static Place place(String name, PlaceDeclaration declaration, Evaluator evaluator) {
        long least = declaration.getLeast() == null ? 0 : count(declaration.getLeast(), 0, evaluator);
        if (declaration.isOpen()) {
            return Place.atLeast(name, least);
        }
        long most = declaration.getMost() == null ? least : count(declaration.getMost(), least, evaluator);
        return new Place(name, name, least, most);
    }

    private static long count(Expression expression, long least, Evaluator evaluator) {
        long count = evaluator.number(expression);
        if (count < least || count == Place.ANY) {
            throw new Mistake(Code.BAD_COUNT, expression.range(), "expected a number of tokens "
                    + (count < least ? "from " + least + " up" : "below " + Place.ANY) + ", found " + count);
        }
        return count;
    }

    private void channel(ChannelDeclaration channel, Evaluator evaluator) {
        ModelList<String> messages = new ModelList<>(declaredBy(channel).messages());
        for (MessageDeclaration message : channel.getMessages()) {
            messages.expand(declaredBy(message), message, message.getFamily(), evaluator, name -> name);
        }
        List<String> shared = List.copyOf(messages.values());
        channels.expand(declaredBy(channel), channel, channel.getFamily(), evaluator,
                name -> new Channel(name, shared));
    }

    private void reportClashes() {
        Lines lines = source.clashes().isEmpty() ? null : new Lines(source.tokens().text());
        for (Source.Clash clash : source.clashes()) {
            problems.add(new Problem(Code.DUPLICATE_NAME, source.nameRange(clash.second()),
                    source.duplicateMessage(clash.first(), lines)));
        }
    }

    private void reportUnusedPlaces() {
        Set<Symbol> used = new HashSet<>();
        for (Symbol symbol : context.uses()) {
            used.add(symbol);
        }
        for (Symbol place : source.scope().of(Role.PLACE).values()) {
            if (!used.contains(place)) {
                problems.add(new Problem(Code.UNUSED_PLACE, source.nameRange(place), "unused place: no transition or "
                        + "property mentions " + Names.cite(place.name()), new Remedy.Remove(place)));
            }
        }
    }
}
