export const KERNEL_OPTION = {
  kernel: {
    value: 'FILE',
    multiple: true,
    help: 'a kernel or meta-kernel to load; may be repeated',
  },
} as const;
