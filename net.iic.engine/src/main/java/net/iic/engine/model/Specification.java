package net.iic.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A net with claims of any kind. A {@link Model} is the special case with coverability questions only.
 *
 * @param net the system
 * @param claims what is asked of it, in the order of the file
 */
public record Specification(Net net, List<Claim> claims) {
    /** Copies the list, and rejects a claim that refers to something that the net lacks. */
    public Specification {
        claims = List.copyOf(claims);
        for (Claim claim : claims) {
            net.requireKnownClaim(claim);
        }
    }

    /** Returns the same net and questions as a specification. */
    public static Specification of(Model model) {
        List<Claim> claims = new ArrayList<>();
        for (Property property : model.properties()) {
            claims.add(Claim.of(property));
        }
        return new Specification(model.net(), claims);
    }

    /** Returns the same net and questions as a model, if all claims are coverability questions. */
    public Optional<Model> asModel() {
        List<Property> properties = new ArrayList<>();
        for (Claim claim : claims) {
            Optional<Property> property = claim.asProperty(net);
            if (property.isEmpty()) {
                return Optional.empty();
            }
            properties.add(property.get());
        }
        return Optional.of(new Model(net, properties));
    }
}
