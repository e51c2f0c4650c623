package net.iic.cli;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Describes a type as lines, each of which some program may depend on. Whatever a program can enumerate stands on one
 * line, so that an addition changes it: the cases of an enum or a sealed type, the components of a record, and the
 * methods that an implementation must have.
 */
final class Signatures {
    private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
    private static final Pattern API_CLASS = Pattern.compile("(net/iic/(?:engine|dsl)/(?!.*internal/).*)\\.class");

    private Signatures() {
    }

    /** Prints the API of the command line's jar, which is the argument and must be on the class path too. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        try (JarFile jar = new JarFile(arguments[0])) {
            for (String name : jar.stream().map(entry -> API_CLASS.matcher(entry.getName())).filter(Matcher::matches)
                    .map(match -> match.group(1).replace('/', '.')).sorted().toList()) {
                List<String> lines = of(name);
                if (!lines.isEmpty()) {
                    System.out.println(name + "\n" + String.join("\n", lines).indent(4));
                }
            }
        }
    }

    /** Returns nothing for a type that programs cannot see. */
    static List<String> of(String name) throws ClassNotFoundException {
        Class<?> type = Class.forName(name, false, Signatures.class.getClassLoader());
        for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
            if ((outer.getModifiers() & VISIBLE) == 0) {
                return List.of();
            }
        }
        return Stream.concat(shape(type).stream(), members(type).sorted())
                .map(line -> line.replace(type.getPackageName() + ".", "").replaceAll("java\\.(lang|util)\\.", ""))
                .toList();
    }

    private static List<String> shape(Class<?> type) {
        List<String> lines = new ArrayList<>();
        String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
        lines.add(kind + (type.getTypeParameters().length == 0 ? "" : " " + names(type.getTypeParameters())));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class).forEach(parent -> lines.add("is " + parent.getTypeName()));
        if (type.isEnum()) {
            lines.add("cases " + Stream.of(type.getEnumConstants()).map(value -> ((Enum<?>) value).name()).toList());
        } else if (type.isRecord()) {
            lines.add("components " + Stream.of(type.getRecordComponents()).map(RecordComponent::getName).toList());
        } else if (type.isSealed()) {
            lines.add("cases " + Stream.of(type.getPermittedSubclasses()).map(Class::getName).sorted().toList());
        } else if (!Modifier.isFinal(type.getModifiers())) {
            lines.add("open, needs " + Stream.of(type.getMethods())
                    .filter(method -> Modifier.isAbstract(method.getModifiers())).map(Method::getName).sorted()
                    .toList());
        }
        return lines;
    }

    private static Stream<String> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Stream::of).filter(member -> (member.getModifiers() & VISIBLE) != 0 && !member.isSynthetic())
                .map(member -> (Modifier.toString(member.getModifiers() & (VISIBLE | Modifier.STATIC)) + " "
                        + signature(member)));
    }

    private static String signature(Member member) {
        if (member instanceof Field field) {
            return field.getGenericType().getTypeName() + " " + field.getName();
        }
        if (member instanceof Method method) {
            return method.getGenericReturnType().getTypeName() + " " + method.getName()
                    + call(method.getGenericParameterTypes(), method.isVarArgs(), method.getExceptionTypes());
        }
        Constructor<?> constructor = (Constructor<?>) member;
        return "new" + call(constructor.getGenericParameterTypes(), constructor.isVarArgs(),
                constructor.getExceptionTypes());
    }

    private static String call(Type[] parameters, boolean varArgs, Type[] exceptions) {
        return "(" + names(parameters) + (varArgs ? "..." : "") + ")"
                + (exceptions.length == 0 ? "" : " throws " + names(exceptions));
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
