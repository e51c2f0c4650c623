package net.iic.dsl.ui.internal.preferences;

import java.util.Arrays;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.engine.Engine;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.RadioGroupFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The page "Petri Nets" of the preferences. */
public final class SettingsPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final int A_WEEK_IN_SECONDS = 7 * 24 * 60 * 60;

    /** Called by the workbench. */
    public SettingsPage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Plugin.get().getPreferenceStore());
    }

    @Override
    protected void createFieldEditors() {
        addField(new BooleanFieldEditor(Settings.VERIFY_ON_SAVE, "&Verify on save", getFieldEditorParent()));
        addField(new BooleanFieldEditor(Settings.INFER_FACTS, "Show &inferred facts: bounds, dead transitions and "
                + "the overview", getFieldEditorParent()));

        var timeout = new IntegerFieldEditor(Settings.TIMEOUT, "&Time-out for each property (seconds):",
                getFieldEditorParent());
        timeout.setValidRange(1, A_WEEK_IN_SECONDS);
        addField(timeout);

        String[][] engines = Arrays.stream(Engine.values())
                .map(engine -> new String[] {describe(engine), engine.id()})
                .toArray(String[][]::new);
        addField(new RadioGroupFieldEditor(Settings.ENGINE, "&Engine", 1, engines, getFieldEditorParent(), true));
    }

    private static String describe(Engine engine) {
        return engine.id() + switch (engine) {
            case AUTO -> ": all techniques, side by side";
            case IC3 -> ": tuned IC3 alone";
            case PAPER -> ": IC3 as published";
            case BACKWARD -> ": classical backward search";
        };
    }
}
