/** What all routes share: plain inputs, problem replies, paging, selections and JSON. */
@NullMarked
package org.flowtime.server.web;

import org.jspecify.annotations.NullMarked;
