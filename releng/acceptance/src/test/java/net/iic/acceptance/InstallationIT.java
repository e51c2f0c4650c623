package net.iic.acceptance;

import static net.iic.acceptance.Build.PROJECT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import net.iic.releng.Bundle;
import net.iic.releng.Eclipse;
import net.iic.releng.WorkbenchRun;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Installs the update site as users do. Each start of Eclipse runs a step of the class {@code InstallationSteps}. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64", disabledReason = "needs Xvfb and the older Eclipse's SWT")
class InstallationIT {
    private static final String VERIFY = "verifiesANet";

    private static Eclipse oldest;

    @BeforeAll
    static void assembleTheOldestEclipse() throws Exception {
        oldest = Repositories.eclipse("eclipse-4.32");
    }

    @Test
    void theArchiveInstallsIntoACleanEclipse() throws Exception {
        Eclipse eclipse = copy(PROJECT.platform(), "archive");

        eclipse.installFromArchive(PROJECT.siteArchive(), Eclipse.FEATURE);

        start(eclipse, VERIFY);
    }

    @Test
    void theSiteInstallsOverHttp() throws Exception {
        Eclipse eclipse = copy(PROJECT.platform(), "http");

        try (FolderServer server = new FolderServer(PROJECT.site())) {
            eclipse.install(server.url(), Eclipse.FEATURE);
            assertTrue(server.served().stream().anyMatch(name -> name.startsWith("net.iic.engine_")));
        }

        assertEquals(thisBuild(), ours(eclipse));
    }

    @Test
    void theWorkspaceSurvivesAnUpgradeAndAnUninstallation() throws Exception {
        Eclipse eclipse = copy(PROJECT.platform(), "upgrade");
        eclipse.install(Repositories.earlierBuild(), Eclipse.FEATURE);
        assertTrue(ours(eclipse).contains("net.iic.dsl.ui " + Repositories.EARLIER_VERSION));
        start(eclipse, VERIFY);

        eclipse.update(PROJECT.site(), Eclipse.FEATURE);
        assertEquals(thisBuild(), ours(eclipse));
        start(eclipse, "carriesOnWithTheEarlierWorkspace");

        eclipse.uninstall(Eclipse.FEATURE);
        assertEquals(names(PROJECT.platform().bundles(), bundle -> true),
                names(eclipse.bundles(), bundle -> !bundle.name().equals("net.iic.dsl.ui.tests")));
        start(eclipse, "opensTheNetAsPlainText");
    }

    @Test
    void itWorksInTheOldestEclipse() throws Exception {
        Eclipse eclipse = copy(oldest, "oldest");

        eclipse.install(PROJECT.site(), Eclipse.FEATURE);

        start(eclipse, VERIFY);
    }

    @Test
    void itWorksOnAnOlderXtextThatIsAlreadyThere() throws Exception {
        worksBeside("xtext-2.35", copy(oldest, "older-xtext"));
    }

    @Test
    void itWorksOnANewerXtextThatIsAlreadyThere() throws Exception {
        worksBeside("xtext-2.42", copy(PROJECT.platform(), "newer-xtext"));
    }

    private static void worksBeside(String xtext, Eclipse eclipse) throws Exception {
        // As roots of the installation these are pinned to their versions, as Xtext's own features pin them.
        List<Bundle> theirs = Repositories.bundlesOf(xtext);
        eclipse.install(Repositories.xtext(xtext), theirs.stream().map(Bundle::name).toArray(String[]::new));

        eclipse.install(PROJECT.site(), Eclipse.FEATURE);

        Predicate<Bundle> singletons = bundle -> bundle.name().matches("org\\.eclipse\\.xtext(\\.ide)?");
        assertEquals(names(theirs, singletons), names(eclipse.bundles(), singletons));
        start(eclipse, VERIFY);
    }

    private static Eclipse copy(Eclipse platform, String name) throws IOException {
        return platform.copyTo(Build.scratch(name).resolve("eclipse"));
    }

    private static void start(Eclipse eclipse, String step) throws Exception {
        Path folder = eclipse.home().getParent();
        String output = new WorkbenchRun(PROJECT, eclipse, folder).output("InstallationSteps#" + step);
        assertTrue(output.lines().anyMatch("1 passed, 0 failed"::equals), output);
    }

    private static Set<String> thisBuild() throws IOException {
        return names(PROJECT.bundles("net.iic.updatesite"), Repositories::isOurs);
    }

    private static Set<String> ours(Eclipse eclipse) throws IOException {
        return names(eclipse.bundles(), Repositories::isOurs);
    }

    private static Set<String> names(List<Bundle> bundles, Predicate<Bundle> wanted) {
        return bundles.stream().filter(wanted).map(bundle -> bundle.name() + " " + bundle.version())
                .collect(Collectors.toSet());
    }
}
