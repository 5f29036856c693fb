package org.flowtime.server.wire;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the map of a request or a reply whose entries stand on the wire beside the record's other fields. */
@Target(ElementType.RECORD_COMPONENT)
@Retention(RetentionPolicy.RUNTIME)
public @interface Declared {
    Class<? extends FieldSource>[] value();

    /** The fields that this record does not have, with their exact siblings. */
    String[] except() default {};
}
