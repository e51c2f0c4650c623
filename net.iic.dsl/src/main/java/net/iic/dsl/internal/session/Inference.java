package net.iic.dsl.internal.session;

import java.util.List;
import java.util.Optional;

import net.iic.engine.Overview;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Specification;

/**
 * What is known of a net so far without any property.
 *
 * @param questions the {@linkplain Overview#questionsOf standard claims}, and the net that they are about
 * @param statuses one for each claim
 * @param overview has the bounds and the dead transitions; empty until the first result
 */
public record Inference(Specification questions, List<PropertyStatus> statuses, Optional<Overview> overview) {
    /** Returns the file's net; a workflow without tokens has one on its source here. */
    public Net net() {
        return questions.net();
    }

    /** Returns the claims, each named as it is written. */
    public List<Claim> claims() {
        return questions.claims();
    }
}
