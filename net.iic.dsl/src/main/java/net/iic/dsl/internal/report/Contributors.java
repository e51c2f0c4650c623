package net.iic.dsl.internal.report;

import java.util.LinkedHashSet;
import java.util.Set;

import net.iic.dsl.Element;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Tokens;

/** Finds the places and channels whose contents make a formula true in a state. */
public final class Contributors {
    private final Net net;
    private final Simulator state;
    private final Set<Element> found = new LinkedHashSet<>();

    private Contributors(Net net, Simulator state) {
        this.net = net;
        this.state = state;
    }

    /** Returns none if the formula is false. For a deadlock, these are the places on which tokens are stuck. */
    public static Set<Element> of(Net net, Formula formula, Simulator state) {
        Contributors contributors = new Contributors(net, state);
        contributors.collect(formula, true);
        return contributors.found;
    }

    private void collect(Formula formula, boolean value) {
        if (state.holds(formula) != value) {
            return;
        }
        if (formula instanceof Formula.Comparison atom) {
            collect(atom, value ? atom.relation() : atom.relation().negated());
        } else if (formula instanceof Formula.Contains atom) {
            found.add(new Element(Element.Kind.CHANNEL, atom.word().channel()));
        } else if (formula instanceof Formula.Enabled atom) {
            Tokens guard = net.transitions().get(atom.transition()).guard();
            for (int entry = 0; entry < guard.size(); entry++) {
                if (value || state.tokens(guard.place(entry)) < guard.count(entry)) {
                    found.add(new Element(Element.Kind.PLACE, guard.place(entry)));
                }
            }
        } else if (formula instanceof Formula.Deadlock && value) {
            add(state.marking(), true);
        }
        for (Formula part : formula.parts()) {
            collect(part, formula instanceof Formula.Not != value);
        }
    }

    /** On the side that must be large, only the marked places count; on a side that must be small, all do. */
    private void collect(Formula.Comparison atom, Formula.Relation relation) {
        add(atom.left(), !relation.accepts(-1) && relation.accepts(1));
        add(atom.right(), relation.accepts(-1) && !relation.accepts(1));
    }

    private void add(Tokens places, boolean onlyMarked) {
        for (int entry = 0; entry < places.size(); entry++) {
            if (!onlyMarked || state.tokens(places.place(entry)) > 0) {
                found.add(new Element(Element.Kind.PLACE, places.place(entry)));
            }
        }
    }
}
