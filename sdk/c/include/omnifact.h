/* ASX's manual looks for the event types under this name. Here they are in omniapi.h. */
#include "omniapi.h"
