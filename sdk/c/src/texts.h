/* The words for the library's own codes. Each function returns NULL for any other number. */
#pragma once

#include <omniapi.h>

const char *text_of_status(int32 status);
const char *text_of_reason(uint32 goodbye_reason);
