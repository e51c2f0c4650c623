package net.iic.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The steps that the POMs run, as {@code ROOT VERSION STEP}, because no Maven plug-in does them without a p2 site. */
public final class BuildSteps {
    private static final String PLATFORM = "releng/platform";
    private static final String SITE = "net.iic.updatesite";

    private final Project project;

    private BuildSteps(Project project) {
        this.project = project;
    }

    /** Throws if the step fails, which Maven turns into a failed build. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        BuildSteps steps = new BuildSteps(new Project(Path.of(arguments[0]), arguments[1]));
        switch (arguments[2]) {
            case "platform" -> steps.assemblePlatform();
            case "site" -> steps.publishSite();
            case "ide" -> steps.prepareIde();
            case "workbench-tests" -> steps.runWorkbenchTests(System.getProperty("workbench.test", ""));
            default -> throw new IllegalArgumentException("unknown step " + arguments[2]);
        }
    }

    private void assemblePlatform() throws IOException, InterruptedException {
        List<Bundle> bundles = project.bundles(PLATFORM);
        Path stamp = project.target(PLATFORM).resolve("assembled.txt");
        if (Files.exists(stamp) && Files.readString(stamp).equals(bundles.toString())) {
            return;
        }
        Files.deleteIfExists(stamp);
        new P2(bundles, project.target(PLATFORM).resolve("p2")).assemble(project.platform().home());
        Files.writeString(stamp, bundles.toString());
    }

    private void publishSite() throws IOException, InterruptedException {
        P2 p2 = new P2(project.bundles(PLATFORM), project.target(SITE).resolve("p2"));
        p2.publish(project.bundles(SITE), List.of(project.jar("net.iic.feature")), project.site());
        p2.categorise(project.site(), project.root().resolve(SITE).resolve("category.xml"));
        for (String notice : List.of("LICENSE", "THIRD-PARTY.md")) {
            Files.copy(project.root().resolve(notice), project.site().resolve(notice));
        }
        Folders.zip(project.site(), project.siteArchive());
    }

    private void prepareIde() throws IOException, InterruptedException {
        Eclipse eclipse = installFromSite(project.target(SITE).resolve("eclipse"));
        // Tells ./iic that the installation is complete, and since when.
        Files.createFile(eclipse.home().resolve("installed"));
    }

    private Eclipse installFromSite(Path home) throws IOException, InterruptedException {
        Eclipse eclipse = project.platform().copyTo(home);
        eclipse.install(project.site(), Eclipse.FEATURE);
        return eclipse;
    }

    private void runWorkbenchTests(String selection) throws IOException, InterruptedException {
        if (Host.current() != Host.LINUX) {
            System.out.println("The workbench tests need Linux and Xvfb; skipped.");
            return;
        }
        Path folder = Folders.recreate(project.target("net.iic.dsl.ui.tests").resolve("workbench"));
        if (!new WorkbenchRun(project, installFromSite(folder.resolve("eclipse")), folder).passes(selection)) {
            throw new IllegalStateException("The workbench tests failed; reports and screenshots are in " + folder);
        }
    }
}
