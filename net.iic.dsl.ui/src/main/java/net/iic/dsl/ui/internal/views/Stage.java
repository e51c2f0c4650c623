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

/** Decides whose {@link Moment} a page's diagram shows: that of the view last in front. For the UI thread. */
public final class Stage {
    private static final Map<IWorkbenchPage, Stage> STAGES = new WeakHashMap<>();

    private final Deque<Role> roles = new ArrayDeque<>();
    private final List<Runnable> listeners = new ArrayList<>();

    private Stage() {
    }

    public static Stage of(IWorkbenchPage page) {
        return STAGES.computeIfAbsent(page, key -> new Stage());
    }

    /** Gives a view a role, at the front. */
    public static Role enter(IWorkbenchPart view) {
        Stage stage = of(view.getSite().getPage());
        Role role = stage.new Role(view);
        stage.roles.addFirst(role);
        view.getSite().getPage().addPartListener(role);
        return role;
    }

    public Optional<Moment> moment() {
        return roles.isEmpty() ? Optional.empty() : roles.getFirst().moment;
    }

    /** The listener runs whenever {@link #moment()} may have changed. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    private void changed() {
        List.copyOf(listeners).forEach(Runnable::run);
    }

    /** One view's access to the stage. */
    public final class Role implements IPartListener2 {
        private final IWorkbenchPart view;
        private Optional<Moment> moment = Optional.empty();

        private Role(IWorkbenchPart view) {
            this.view = view;
        }

        /** Offers a moment, or withdraws the last one. */
        public void show(Optional<Moment> next) {
            boolean differs = !moment.equals(next);
            moment = next;
            if (differs && roles.peekFirst() == this) {
                changed();
            }
        }

        /** Gives the role up for good. */
        public void leave() {
            view.getSite().getPage().removePartListener(this);
            roles.remove(this);
            changed();
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
            if (part.getPart(false) == view && roles.peekFirst() != this && roles.remove(this)) {
                roles.addFirst(this);
                changed();
            }
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            partActivated(part);
        }
    }
}
