// The engine's functions, reached from a module in which ours do not shadow them.

export const nativeEncodeURI = (text: string): string => encodeURI(text)
export const nativeDecodeURI = (text: string): string => decodeURI(text)
export const nativeEncodeURIComponent = (text: string): string => encodeURIComponent(text)
export const nativeDecodeURIComponent = (text: string): string => decodeURIComponent(text)
