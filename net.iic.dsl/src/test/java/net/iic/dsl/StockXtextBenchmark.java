package net.iic.dsl;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import net.iic.dsl.internal.AbstractPnRuntimeModule;
import net.iic.dsl.internal.PnStandaloneSetupGenerated;
import net.iic.dsl.internal.xtext.PnValueConverters;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.resource.XtextResourceSet;

/**
 * Reads a generated text in a fresh JVM, and prints the time since that started and the heap that the result keeps.
 * The arguments are a pipeline and a number of lines. {@code ours} compiles all the way to a net. {@code stock} only
 * parses and links, with Xtext's generated lexer and its default resource, linker and scopes.
 */
final class StockXtextBenchmark {
    private static final double MEGABYTE = 1 << 20;

    private StockXtextBenchmark() {
    }

    public static void main(String[] arguments) throws IOException {
        int lines = Integer.parseInt(arguments[1]);
        String text = LanguageBenchmark.net(lines / 2, lines / 2, 4);
        Object result = "stock".equals(arguments[0]) ? Stock.load(text) : compile(text);
        long end = System.currentTimeMillis();
        System.gc();
        Runtime runtime = Runtime.getRuntime();
        double kept = (runtime.totalMemory() - runtime.freeMemory()) / MEGABYTE;
        System.out.printf(Locale.ROOT, "%s, %,d lines: %d ms, %.0f MiB%n", arguments[0], lines,
                end - ManagementFactory.getRuntimeMXBean().getStartTime(), kept);
        Reference.reachabilityFence(result);
    }

    private static Compilation compile(String text) {
        Compilation compilation = Pn.compile(text);
        compilation.specification().orElseThrow();
        return compilation;
    }

    /** The generated module, without what {@code PnRuntimeModule} replaces. */
    public static final class Stock extends AbstractPnRuntimeModule {
        @Override
        public Class<? extends IValueConverterService> bindIValueConverterService() {
            return PnValueConverters.class;
        }

        static Resource load(String text) throws IOException {
            Injector injector = new PnStandaloneSetupGenerated() {
                @Override
                public Injector createInjector() {
                    return Guice.createInjector(new Stock());
                }
            }.createInjectorAndDoEMFRegistration();
            Resource resource = injector.getInstance(XtextResourceSet.class).createResource(URI.createURI("a.pn"));
            resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), Map.of());
            EcoreUtil.resolveAll(resource);
            if (!resource.getErrors().isEmpty()) {
                throw new IOException(resource.getErrors().get(0).getMessage());
            }
            return resource;
        }
    }
}
