package net.iic.engine.model;

import java.util.List;

/** Rejects indices that point outside a net. */
record References(List<Place> places, List<Channel> channels) {
    void require(Transition transition) {
        require(transition.atLeast());
        require(transition.consume());
        require(transition.produce());
        if (transition.isPlain()) {
            return;
        }
        require(transition.withdraw());
        transition.atMost().forEach(ceiling -> requireIndex("place", ceiling.place(), places));
        for (Transfer transfer : transition.transfers()) {
            requireIndex("place", transfer.source(), places);
            transfer.choices().forEach(this::require);
        }
        transition.receives().forEach(this::require);
        transition.sends().forEach(this::require);
    }

    void require(Condition condition) {
        if (condition instanceof Condition.AtLeast atom) {
            require(atom.weights());
        } else if (condition instanceof Condition.Contains atom) {
            require(atom.word());
        } else {
            for (Condition part : condition.parts()) {
                require(part);
            }
        }
    }

    void require(Claim claim, List<Transition> transitions) {
        if (claim instanceof Claim.Reachability safety) {
            require(safety.target(), transitions);
        } else if (claim instanceof Claim.AlwaysPossible liveness) {
            require(liveness.goal(), transitions);
        } else if (claim instanceof Claim.BoundedSum bounded) {
            require(bounded.sum());
        } else if (claim.getClass().getNestHost() != Claim.class) {
            throw new IllegalArgumentException("unknown kind of claim: " + claim.getClass().getName());
        }
    }

    private void require(Formula formula, List<Transition> transitions) {
        if (formula instanceof Formula.Comparison atom) {
            require(atom.left());
            require(atom.right());
        } else if (formula instanceof Formula.Enabled atom) {
            requireIndex("transition", atom.transition(), transitions);
        } else if (formula instanceof Formula.Contains atom) {
            require(atom.word());
        } else if (formula instanceof Formula.All || formula instanceof Formula.Any || formula instanceof Formula.Not) {
            for (Formula part : formula.parts()) {
                require(part, transitions);
            }
        } else if (!(formula instanceof Formula.Deadlock)) {
            throw new IllegalArgumentException("unknown kind of formula: " + formula.getClass().getName());
        }
    }

    void require(Tokens tokens) {
        if (!tokens.isEmpty()) {
            requireIndex("place", tokens.place(tokens.size() - 1), places);
        }
    }

    private void require(Word word) {
        requireIndex("channel", word.channel(), channels);
        for (int message : word.messages()) {
            requireIndex("message", message, channels.get(word.channel()).messages());
        }
    }

    private static void requireIndex(String kind, int index, List<?> known) {
        if (index < 0 || index >= known.size()) {
            throw new IllegalArgumentException("the net has no " + kind + " with index " + index);
        }
    }
}
