/* Conversions. This machine has the exchange's byte order, so most have nothing to change. */
#include <omniapi.h>
#include <string.h>

void omniapi_cvt_int(void *number, int16 size)
{
    (void)number;
    (void)size;
}

/* Local 8-bit text is taken to be Latin-1, as the exchange's is. */
int32 omniapi_cvt_string(int8 to_exchange, uint8 *text)
{
    (void)to_exchange;
    return text ? OMNIAPI_SUCCESS : OMNIAPI_BADARGVAL;
}

struct tm *omniapi_convert_timestruct(omni_tm_t *from, struct tm *to)
{
    if (!from || !to)
        return NULL;
    *to = (struct tm){
        .tm_sec = from->tm_sec,
        .tm_min = from->tm_min,
        .tm_hour = from->tm_hour,
        .tm_mday = from->tm_mday,
        .tm_mon = from->tm_mon,
        .tm_year = from->tm_year,
        .tm_wday = from->tm_wday,
        .tm_yday = from->tm_yday,
        .tm_isdst = from->tm_isdst,
    };
    return to;
}

int16_t swapint16(int16_t value)
{
    return value;
}

int32_t swapint32(int32_t value)
{
    return value;
}

int64_t swapint64(int64_t value)
{
    return value;
}

void swapint64_t(void *to, const void *from)
{
    memmove(to, from, sizeof(int64_t));
}

quad_word swaporderid(quad_word value)
{
    return value;
}
