package org.flowtime.model.internal;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Visible only so that another package of the engine can reach it. It is not promised, and may change in any release. */
@Documented
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Internal {}
