import { useState, type ReactNode } from 'react';
import { Dialog } from '../shell/Dialog';
import { currentAddress } from '../shell/route';
import { QrCode } from './QrCode';

const LOCAL_HOSTS = ['', 'localhost', '127.0.0.1', '[::1]'];

export default function QrDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [address] = useState(currentAddress);
  return (
    <Dialog title="Open this on your own device" className="qr-dialog" onClose={onClose}>
      <QrCode text={address} />
      {LOCAL_HOSTS.includes(location.hostname) && (
        <p className="hint">This copy runs on this computer only. Other devices need one on a web server.</p>
      )}
    </Dialog>
  );
}
