/** Saved views of the dashboard. */
@NullMarked
package org.flowtime.server.view;

import org.jspecify.annotations.NullMarked;
