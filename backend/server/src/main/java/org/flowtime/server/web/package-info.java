/** What all routes share: problem replies, paging, JSON, CSV and the OpenAPI document. */
@NullMarked
package org.flowtime.server.web;

import org.jspecify.annotations.NullMarked;
