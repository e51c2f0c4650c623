package net.iic.dsl.internal.xtext;

import net.iic.dsl.internal.syntax.Names;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractNullSafeConverter;
import org.eclipse.xtext.nodemodel.INode;

/** Takes the quotes off names, and puts them on where they are needed. */
public class PnValueConverters extends AbstractDeclarativeValueConverterService {
    /** Converts the terminal for names. */
    @ValueConverter(rule = "ID")
    public IValueConverter<String> names() {
        return new AbstractNullSafeConverter<>() {
            @Override
            protected String internalToValue(String token, INode node) {
                return Names.read(token);
            }

            @Override
            protected String internalToString(String name) {
                return Names.spell(name);
            }
        };
    }
}
