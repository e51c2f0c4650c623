package net.iic.dsl.ui.internal.workbench;

import java.util.List;
import net.iic.dsl.ui.internal.Plugin;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Files and outline on the left, the diagram beside the text, and the verdicts below both. */
public final class PnPerspective implements IPerspectiveFactory {
    /** For the {@code -perspective} argument of Eclipse. */
    public static final String ID = Plugin.ID + ".perspective";

    private static final String VERIFICATION = Plugin.ID + ".verification";
    private static final String DIAGRAM = Plugin.ID + ".diagram";
    private static final String GAME = Plugin.ID + ".game";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.16f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.5f, "files").addView(IPageLayout.ID_OUTLINE);

        IFolderLayout results = layout.createFolder("results", IPageLayout.BOTTOM, 0.62f, editors);
        results.addView(VERIFICATION);
        results.addView(GAME);
        results.addView(IPageLayout.ID_PROBLEM_VIEW);
        results.addPlaceholder("org.eclipse.search.ui.views.SearchView");
        results.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);

        layout.createFolder("diagram", IPageLayout.RIGHT, 0.7f, editors).addView(DIAGRAM);

        List.of(VERIFICATION, DIAGRAM, GAME, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROBLEM_VIEW,
                IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.ID_PROGRESS_VIEW).forEach(layout::addShowViewShortcut);
        List.of(Plugin.ID + ".newProject", Plugin.ID + ".newFile", Plugin.ID + ".examples",
                "org.eclipse.ui.wizards.new.folder").forEach(layout::addNewWizardShortcut);
    }
}
