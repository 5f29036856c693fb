package org.flowtime.server.run;

import org.flowtime.model.Figure;
import org.flowtime.server.web.Replies;
import org.jspecify.annotations.Nullable;

/** A {@link Figure} as it is stored. */
public record StoredFigure(double value, @Nullable String exact) {
    public static StoredFigure of(Figure figure) {
        return new StoredFigure(figure.value(), Replies.exact(figure));
    }
}
