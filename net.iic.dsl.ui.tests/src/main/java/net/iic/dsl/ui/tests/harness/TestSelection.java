package net.iic.dsl.ui.tests.harness;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** Finds tests in this bundle, which JUnit's class path scanning cannot see into. */
final class TestSelection {
    private static final String SUFFIX = ".class";

    private TestSelection() {
    }

    /**
     * Empty text selects every class whose name ends in {@code Test}. Others, such as benchmarks, must be named.
     *
     * @param text simple {@code Class} or {@code Class#method} names with commas between them
     */
    static List<DiscoverySelector> parse(String text) {
        if (text.isBlank()) {
            return classes(name -> name.endsWith("Test")).<DiscoverySelector>map(DiscoverySelectors::selectClass)
                    .toList();
        }
        return Arrays.stream(text.split(",")).flatMap(item -> select(item.strip()).stream()).toList();
    }

    private static List<DiscoverySelector> select(String item) {
        String[] parts = item.split("#");
        List<DiscoverySelector> selectors = classes(name -> name.endsWith("." + parts[0]))
                .flatMap(type -> parts.length == 1
                        ? Stream.of(DiscoverySelectors.selectClass(type))
                        : methods(type, parts[1]))
                .toList();
        if (selectors.isEmpty()) {
            throw new IllegalArgumentException("There is no workbench test named " + item);
        }
        return selectors;
    }

    private static Stream<DiscoverySelector> methods(Class<?> type, String name) {
        return ReflectionSupport.streamMethods(type, m -> m.getName().equals(name), HierarchyTraversalMode.TOP_DOWN)
                .map(method -> DiscoverySelectors.selectMethod(type, method));
    }

    private static Stream<Class<?>> classes(Predicate<String> wanted) {
        BundleWiring wiring = FrameworkUtil.getBundle(TestSelection.class).adapt(BundleWiring.class);
        return wiring.listResources("net/iic/dsl/ui/tests", "*" + SUFFIX,
                        BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE).stream()
                .map(path -> path.substring(0, path.length() - SUFFIX.length()).replace('/', '.'))
                .filter(wanted)
                .sorted()
                .map(name -> ReflectionSupport.tryToLoadClass(name).getOrThrow(IllegalStateException::new));
    }
}
