package net.iic.engine.format;

import java.util.List;

import net.iic.engine.model.Channel;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Property;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/** The model that the stored certificate is about. It needs every form of evidence. */
final class Ferry {
    static final String CERTIFICATE = "ferry-version-1.json";

    private Ferry() {
    }

    static Model model(long ferries) {
        Net net = new Net("", List.of(Place.exactly("docked", ferries), Place.exactly("sailing", 0),
                Place.exactly("quay", 0), Place.exactly("aboard", 0), Place.exactly("across", 0)),
                List.of(new Channel("radio", List.of("noise", "coming", "mayday"))),
                List.of(Transition.named("arrive").produce(2, 1).build(),
                        Transition.named("leave").consume(0, 1).transfer(Transfer.to(2, 2, 3)).send(0, 0).send(0, 1)
                                .produce(1, 1).build(),
                        Transition.named("land").consume(1, 1).transfer(Transfer.to(3, 4)).receive(0, 1).produce(0, 1)
                                .build(),
                        Transition.named("collide").atLeast(1, 2).send(0, 2).build()));
        return new Model(net, List.of(Property.never("one ferry", new Condition.AtLeast(Tokens.ofDense(1, 1), 2)),
                Property.never("quiet radio", new Condition.Contains(Word.of(0, 2))),
                new Property("crossing", Property.Kind.POSSIBLE, Condition.atLeast(4, 2))));
    }
}
