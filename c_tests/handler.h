// An error handler that takes note and returns, for the tests that have draws refused on purpose.
#ifndef HANDLER_H
#define HANDLER_H

#include <lanerng.h>

static unsigned refusals;
static const char *refused_call;
static lanerng_status refusal_cause;

static void note_refusal(const char *call, lanerng_status status) {
  refusals++;
  refused_call = call;
  refusal_cause = status;
}

#endif
