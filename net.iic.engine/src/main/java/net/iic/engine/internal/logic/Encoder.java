package net.iic.engine.internal.logic;

import static net.iic.engine.internal.logic.Literals.not;

import java.util.SortedMap;
import java.util.TreeMap;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/** Puts formulas into a {@link Circuit}, in the normal form that the manual gives for proofs by cases. */
public final class Encoder {
    private final Net net;
    private final Circuit circuit;
    private final boolean spellsOutDeadlock;
    private final Budget budget;

    /** Unless {@code spellsOutDeadlock}, a deadlock stays opaque, for a search that knows what is enabled anyway. */
    public Encoder(Net net, Circuit circuit, boolean spellsOutDeadlock, Budget budget) {
        this.net = net;
        this.circuit = circuit;
        this.spellsOutDeadlock = spellsOutDeadlock;
        this.budget = budget;
    }

    /** Returns the literal that is true exactly where the formula is. */
    public int encode(Formula formula) {
        budget.tick();
        if (formula instanceof Formula.Comparison atom) {
            return comparison(atom);
        }
        if (formula instanceof Formula.Enabled atom) {
            return enabled(atom.transition());
        }
        if (formula instanceof Formula.Not negation) {
            return not(encode(negation.operand()));
        }
        if (formula instanceof Formula.Contains atom) {
            return atom.word().messages().isEmpty() ? Literals.TRUE : circuit.opaque(atom);
        }
        IntList parts = new IntList();
        if (formula instanceof Formula.Deadlock) {
            if (!spellsOutDeadlock) {
                return circuit.opaque(Deadlock.ATOM);
            }
            for (int transition = 0; transition < net.transitions().size(); transition++) {
                parts.add(not(enabled(transition)));
            }
        }
        boolean any = formula instanceof Formula.Any;
        for (Formula part : formula.parts()) {
            parts.add(any ? not(encode(part)) : encode(part));
        }
        return any ? not(circuit.all(parts)) : circuit.all(parts);
    }

    private int comparison(Formula.Comparison atom) {
        LinearForm sum = LinearForm.of(atom.left(), atom.right());
        Formula.Relation relation = atom.relation();
        boolean equal = relation.accepts(0);
        IntList parts = new IntList();
        if (relation.accepts(-1) != equal) {
            parts.add(circuit.atLeast(sum, atom.constant()));
        }
        if (relation.accepts(1) != equal) {
            parts.add(not(circuit.atLeast(sum, Math.addExact(atom.constant(), 1))));
        }
        return equal ? circuit.all(parts) : not(circuit.all(parts));
    }

    private int enabled(int index) {
        Transition transition = net.transitions().get(index);
        IntList parts = new IntList();
        Tokens guard = transition.guard();
        budget.spend(60 + 20L * guard.size());
        for (int entry = 0; entry < guard.size(); entry++) {
            parts.add(circuit.atLeast(guard.place(entry), guard.count(entry)));
        }
        if (transition.isPlain()) {
            return circuit.all(parts);
        }
        for (Ceiling ceiling : transition.atMost()) {
            if (ceiling.most() < Long.MAX_VALUE) {
                parts.add(not(circuit.atLeast(ceiling.place(), ceiling.most() + 1)));
            }
        }
        for (Word word : transition.receives()) {
            parts.add(encode(new Formula.Contains(word)));
        }
        Tokens withdraw = transition.withdraw();
        for (int entry = 0; entry < withdraw.size(); entry++) {
            parts.add(canWithdraw(transition, withdraw.place(entry)));
        }
        if (withdraw.size() > 1 && transition.transfers().stream().anyMatch(each -> each.choices().size() > 1)) {
            parts.add(circuit.opaque(new Formula.Enabled(index)));
        }
        return circuit.all(parts);
    }

    /** The place gets enough if each transferred token takes the choice that gives it most. */
    private int canWithdraw(Transition transition, int place) {
        SortedMap<Integer, Long> gain = new TreeMap<>();
        gain.put(place, 1L);
        for (Transfer transfer : transition.transfers()) {
            long most = 0;
            for (Tokens choice : transfer.choices()) {
                most = Math.max(most, choice.get(place));
            }
            gain.put(transfer.source(), most);
        }
        LinearForm sum = LinearForm.of(gain);
        long least = transition.withdraw().get(place);
        for (int entry = 0; entry < sum.size(); entry++) {
            long consumed = transition.consume().get(sum.place(entry));
            least = Math.addExact(least, Math.multiplyExact(sum.weight(entry), consumed));
        }
        return circuit.atLeast(sum, least);
    }

    /** Stands for {@link Formula.Deadlock} in a circuit; it spares a fresh JVM the linking of a record's hash code. */
    public enum Deadlock implements Formula {
        /** The only value. */
        ATOM
    }
}
