package net.iic.dsl.internal.semantics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.iic.dsl.internal.ast.Clause;
import net.iic.dsl.internal.ast.Communication;
import net.iic.dsl.internal.ast.Expression;
import net.iic.dsl.internal.ast.Move;
import net.iic.dsl.internal.ast.Reference;
import net.iic.dsl.internal.ast.Resets;
import net.iic.dsl.internal.ast.Transfers;
import net.iic.dsl.internal.ast.TransitionDeclaration;
import net.iic.dsl.internal.ast.When;
import net.iic.dsl.internal.ast.Withdrawal;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.problems.Mistake;
import net.iic.dsl.internal.symbols.Members;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/** Translates one transition, or one member of a family of them. */
final class Transitions {
    private final Evaluator evaluator;
    private final Transition.Builder builder;
    private final Guards guards;
    private final Map<Integer, Transfer> transfers = new HashMap<>();

    private Transitions(String name, Evaluator evaluator) {
        this.evaluator = evaluator;
        builder = Transition.named(name);
        guards = new Guards(evaluator, builder);
    }

    /** Translates a linked declaration with the current values of its indices. */
    static Transition translate(String name, TransitionDeclaration declaration, Evaluator evaluator) {
        Tokens left = LinearSum.tokens(declaration.getLeft(), evaluator);
        Tokens right = LinearSum.tokens(declaration.getRight(), evaluator);
        if (declaration.getClauses().isEmpty()) {
            return Transition.of(name, name, left, right);
        }
        Transitions translation = new Transitions(name, evaluator);
        Transition.Builder builder = translation.builder;
        for (int entry = 0; entry < left.size(); entry++) {
            builder.consume(left.place(entry), left.count(entry));
        }
        for (int entry = 0; entry < right.size(); entry++) {
            builder.produce(right.place(entry), right.count(entry));
        }
        for (Clause clause : declaration.getClauses()) {
            translation.add(clause);
        }
        translation.guards.finish();
        return builder.build();
    }

    private void add(Clause clause) {
        if (clause instanceof When when) {
            guards.add(when.getCondition());
        } else if (clause instanceof Transfers list) {
            list.getMoves().forEach(this::transfer);
        } else if (clause instanceof Resets list) {
            list.getPlaces().forEach(this::reset);
        } else if (clause instanceof Withdrawal withdrawal) {
            withdraw(withdrawal);
        } else {
            communicate((Communication) clause);
        }
    }

    private void transfer(Move move) {
        int source = evaluator.position(move.getSource());
        List<Tokens> choices = new ArrayList<>();
        for (Expression choice : move.getChoices()) {
            choices.add(LinearSum.tokens(choice, evaluator));
        }
        empty(move.getSource(), new Transfer(source, choices));
    }

    private void reset(Reference reference) {
        if (!reference.getIndices().isEmpty()) {
            empty(reference, Transfer.reset(evaluator.position(reference)));
            return;
        }
        Members members = evaluator.members(reference);
        evaluator.context().quota().addArcs(members.size(), reference);
        for (int member = 0; member < members.size(); member++) {
            empty(reference, Transfer.reset(members.position(member)));
        }
    }

    private void empty(Reference source, Transfer transfer) {
        Transfer earlier = transfers.putIfAbsent(transfer.source(), transfer);
        if (earlier == null) {
            builder.transfer(transfer);
        } else if (!earlier.equals(transfer)) {
            throw new Mistake(Code.DUPLICATE_TRANSFER, source.range(), "this transition already empties "
                    + evaluator.cite(source) + "; to let each token choose, write 'transfer a -> b | c'");
        }
    }

    private void withdraw(Withdrawal withdrawal) {
        Tokens tokens = LinearSum.tokens(withdrawal.getTokens(), evaluator);
        try {
            for (int entry = 0; entry < tokens.size(); entry++) {
                builder.withdraw(tokens.place(entry), tokens.count(entry));
            }
        } catch (ArithmeticException e) {
            throw evaluator.overflow(withdrawal);
        }
    }

    private void communicate(Communication clause) {
        int channel = evaluator.position(clause.getChannel());
        for (Reference message : clause.getMessages()) {
            if (clause.isSending()) {
                builder.send(channel, evaluator.position(message));
            } else {
                builder.receive(channel, evaluator.position(message));
            }
        }
    }
}
