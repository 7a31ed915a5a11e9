/* Goes back to the platform's own alignment after oal_align_packed.h. */
#pragma pack()
