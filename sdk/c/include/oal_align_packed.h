/* Structures declared from here until oal_align_reset.h have no padding. */
#pragma pack(1)
