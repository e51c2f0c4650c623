package net.iic.dsl.ui.internal.views;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;

/**
 * Decides which state a page's diagram shows: that of the view last in front. Like the workbench's selection service,
 * it has providers and listeners. For the UI thread.
 */
public final class StateSelection {
    private static final Map<IWorkbenchPage, StateSelection> BY_PAGE = new WeakHashMap<>();

    private final Deque<Provider> providers = new ArrayDeque<>();
    private final List<Runnable> listeners = new ArrayList<>();

    private StateSelection() {
    }

    public static StateSelection of(IWorkbenchPage page) {
        return BY_PAGE.computeIfAbsent(page, key -> new StateSelection());
    }

    /** Makes a view a provider, in front of the others. */
    public static Provider register(IWorkbenchPart view) {
        StateSelection selection = of(view.getSite().getPage());
        Provider provider = selection.new Provider(view);
        selection.providers.addFirst(provider);
        view.getSite().getPage().addPartListener(provider);
        return provider;
    }

    /** Returns the state that the provider in front offers. */
    public Optional<SelectedState> state() {
        return providers.isEmpty() ? Optional.empty() : providers.getFirst().state;
    }

    /** The listener runs whenever {@link #state()} may have changed. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    private void changed() {
        List.copyOf(listeners).forEach(Runnable::run);
    }

    /** One view's offer of a state. */
    public final class Provider implements IPartListener2 {
        private final IWorkbenchPart view;
        private Optional<SelectedState> state = Optional.empty();

        private Provider(IWorkbenchPart view) {
            this.view = view;
        }

        /** Offers a state, or withdraws the last one. */
        public void show(Optional<SelectedState> next) {
            boolean differs = !state.equals(next);
            state = next;
            if (differs && providers.peekFirst() == this) {
                changed();
            }
        }

        /** Undoes {@link StateSelection#register}. */
        public void dispose() {
            view.getSite().getPage().removePartListener(this);
            providers.remove(this);
            changed();
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
            if (part.getPart(false) == view && providers.peekFirst() != this && providers.remove(this)) {
                providers.addFirst(this);
                changed();
            }
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            partActivated(part);
        }
    }
}
