package net.iic.dsl.ui.internal.editor.navigation;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

import net.iic.dsl.ui.internal.editor.Editors;

/** Gives an outline to each Generic Editor that shows a net. */
public final class OutlineFactory implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        return adaptable instanceof ITextEditor editor && Editors.draft(editor).isPresent()
                ? type.cast(new OutlinePage(editor)) : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }
}
