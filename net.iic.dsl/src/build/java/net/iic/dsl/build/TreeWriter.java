package net.iic.dsl.build;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Writes a class of the syntax tree, with the getters of the EMF class of the same name. A cross-reference is only the
 * name in the text, and the type that it can refer to is an interface.
 */
final class TreeWriter {
    private TreeWriter() {
    }

    /** Tells whether the parser makes nodes of exactly this type. */
    static boolean isConcrete(EClass type) {
        return types(type).stream().noneMatch(other -> other.getESuperTypes().contains(type));
    }

    static String write(EClass type) {
        if (isReferenced(type)) {
            return "public interface %s {\n%s}\n".formatted(type.getName(), type.getEAllStructuralFeatures().stream()
                    .map(feature -> "    " + getter(feature) + ";\n").collect(Collectors.joining()));
        }
        String parent = type.getESuperTypes().stream().filter(other -> !isReferenced(other)).map(EClass::getName)
                .findFirst().orElse("Node");
        String interfaces = type.getESuperTypes().stream().filter(TreeWriter::isReferenced).map(EClass::getName)
                .map(name -> " implements " + name).collect(Collectors.joining());
        if (!isConcrete(type)) {
            return "public abstract class %s extends %s%s {\n}\n".formatted(type.getName(), parent, interfaces);
        }
        StringBuilder members = new StringBuilder();
        StringBuilder cases = new StringBuilder();
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            String name = feature.getName();
            members.append("    private %s %s%s;\n\n    public %s {\n        return %2$s;\n    }\n\n".formatted(
                    fieldType(feature), name, feature.isMany() ? " = List.of()" : "", getter(feature)));
            String value = "(" + valueType(feature) + ") value";
            cases.append("            case \"%s\" -> this.%1$s = %2$s;\n".formatted(name,
                    feature.isMany() ? "append(this." + name + ", " + value + ")" : value));
        }
        return """
                import java.util.List;

                public final class %s extends %s%s {
                %s    @Override
                    protected void store(String feature, Object value) {
                        switch (feature) {
                %s            default -> throw new IllegalArgumentException(feature);
                        }
                    }
                }
                """.formatted(type.getName(), parent, interfaces, members, cases);
    }

    private static String getter(EStructuralFeature feature) {
        String name = Character.toUpperCase(feature.getName().charAt(0)) + feature.getName().substring(1);
        return fieldType(feature) + ("boolean".equals(fieldType(feature)) ? " is" : " get") + name
                + (isCrossReference(feature) ? "Name()" : "()");
    }

    private static String fieldType(EStructuralFeature feature) {
        return feature.isMany() ? "List<" + valueType(feature) + ">" : valueType(feature);
    }

    private static String valueType(EStructuralFeature feature) {
        if (feature instanceof EReference reference && reference.isContainment()) {
            return reference.getEType().getName();
        }
        return "EBoolean".equals(feature.getEType().getName()) ? "boolean" : "String";
    }

    private static boolean isCrossReference(EStructuralFeature feature) {
        return feature instanceof EReference reference && !reference.isContainment();
    }

    private static boolean isReferenced(EClass type) {
        return types(type).stream().flatMap(other -> other.getEStructuralFeatures().stream())
                .anyMatch(feature -> isCrossReference(feature) && feature.getEType() == type);
    }

    private static List<EClass> types(EClass neighbour) {
        return neighbour.getEPackage().getEClassifiers().stream().map(EClass.class::cast).toList();
    }
}
